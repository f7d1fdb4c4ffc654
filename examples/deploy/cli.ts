// Plans a deployment: Zod schemas, a .env file, and a rule across options.
import { Command, Option } from 'commander-exact/extended';
import { intRange, url } from 'commander-exact/values';
import * as z from 'zod';

// A variable that is already set wins over the file, and a flag wins over both.
process.loadEnvFile(new URL('.env', import.meta.url));

const region = z.enum(['eu', 'us']).default('us');

const plan = z
  .object({
    region,
    replicas: z.number(),
    canary: z.number(),
    notify: z.instanceof(URL).optional(),
  })
  .refine(({ canary, replicas }) => canary < replicas, {
    path: ['canary'],
    message: 'Expected fewer canaries than replicas.',
  });

new Command('deploy')
  .description('Plan a deployment')
  .argument('<service>', 'Service to deploy', z.string().regex(/^[a-z-]+$/))
  .argument('[stage]', 'Where to', ['staging', 'production'], 'staging')
  .addOption(
    new Option('--region <name>', 'Region').env('DEPLOY_REGION'),
    region,
  )
  .addOption(
    new Option('-r, --replicas <n>', 'Instances')
      .env('DEPLOY_REPLICAS')
      .default(1),
    intRange(1, 20),
  )
  .option('--canary <n>', 'Instances to update first', intRange(0, 19), 0)
  .option('--notify <url>', 'Webhook for the result', url)
  .validate(plan)
  .actionMerged(({ service, stage, region, replicas, canary, notify }) => {
    console.log(
      `${service} to ${stage} in ${region}: ${replicas} replicas, ${canary} first`,
    );
    if (notify) console.log(`The result would go to ${notify.host}`);
  })
  .parse();
