// What a run has started and not finished. A real process lives as long as there is any.
import { clearImmediate, clearTimeout } from './clock.js';

interface Resource {
  hasRef?(): boolean;
  kill?(signal: number): void;
  /** Set when `node:http` reuses a connection. */
  handle?: Resource;
  /** Private fields of a timer. Node has no public way to ask for these. */
  _destroyed?: boolean;
  _idleTimeout?: number;
  _repeat?: number | null;
  /** Set on a crypto job that is asynchronous. */
  ondone?: unknown;
  /** Set on a compressor while it works. */
  buffer?: unknown;
}

const request = /^FSREQ|REQWRAP$|CONNECTWRAP$|^QUERYWRAP$|CLOSEREQ$|REQUEST$/;
const service = /SERVERWRAP$|^FSEVENTWRAP$|^STATWATCHER$/;
/**
 * In milliseconds. When a server is running, a run waits only for timers this short, which are
 * taken for part of its start-up.
 */
const startUpTimerMs = 100;
const killSignal = 9;

function isPending(resource: Resource, type: string): boolean {
  if (resource.hasRef) return !resource._destroyed && resource.hasRef();
  if (type === 'ZLIB') return !!resource.buffer;
  return !type.endsWith('REQUEST') || !!resource.ondone;
}

export class Work {
  readonly #types = new Map<Resource, string>();

  add(given: Resource, type: string): void {
    const resource = given.handle?.hasRef ? given.handle : given;
    if (resource.hasRef || type === 'ZLIB' || request.test(type))
      this.#types.set(resource, type);
  }

  /** A request is over once its callback has run. */
  afterCallback(resource: Resource): void {
    if (resource._destroyed || request.test(this.#types.get(resource) ?? ''))
      this.#types.delete(resource);
  }

  #pending(): [Resource, string][] {
    return [...this.#types].filter(([resource, type]) =>
      isPending(resource, type),
    );
  }

  /** The kinds of work that are left, such as `Timeout`. */
  get kinds(): string[] {
    return [...new Set(this.#pending().map(([, type]) => type))];
  }

  get isServing(): boolean {
    return this.kinds.some((type) => service.test(type));
  }

  /**
   * Whether waiting can help. It cannot for a server or a watcher, which never ends, or if only
   * a longer timer is left.
   */
  mayEndWithin(milliseconds: number): boolean {
    const serves = this.isServing;
    return this.#pending().some(([{ _idleTimeout, _repeat }]) =>
      serves
        ? !_repeat && (_idleTimeout ?? Infinity) <= startUpTimerMs
        : (_idleTimeout ?? 0) <= milliseconds,
    );
  }

  cancelTimers(): void {
    for (const [resource, type] of this.#pending()) {
      if (type === 'Timeout') clearTimeout(resource as NodeJS.Timeout);
      if (type === 'Immediate') clearImmediate(resource as NodeJS.Immediate);
    }
  }

  killChildren(): void {
    for (const [resource, type] of this.#pending())
      if (type === 'PROCESSWRAP') resource.kill?.(killSignal);
  }
}
