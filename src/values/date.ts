import { builtIn, type OwnRefuse, type ValueType } from './value-type.js';

const isoForm =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d{1,9}))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** `Date` rolls 30 February over into March, so the result is read back. */
function exists(day: string, time: string): boolean {
  const moment = new Date(`${day}T${time}Z`);
  return (
    !Number.isNaN(moment.getTime()) &&
    moment.toISOString().startsWith(`${day}T${time}`)
  );
}

function readOffset(zone: string, refuse: OwnRefuse): string {
  if (zone.toUpperCase() === 'Z') return 'Z';
  const time = `${zone.slice(1, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
  if (!exists('2000-01-01', time))
    refuse(
      `${zone} is not a time zone offset`,
      'its time zone offset does not exist',
    );
  return zone[0] + time;
}

/** An ISO 8601 date, with or without a time. Without an offset it is in UTC. */
export const date: ValueType<Date> = /* @__PURE__ */ builtIn({
  expected: 'a date such as 2026-03-04 or 2026-03-04T15:30:00Z',
  read(text, refuse) {
    const [
      ,
      day = '',
      minutes = '00:00',
      seconds = ':00',
      fraction = '',
      zone = 'Z',
    ] =
      isoForm.exec(text) ??
      refuse(
        /^\d\d?[/.-]\d\d?[/.-]\d/.test(text)
          ? 'this order of day and month is ambiguous'
          : 'it is not in that form',
      );
    const time = minutes + seconds;
    if (!exists(day, '00:00'))
      refuse(
        `${day} is not a day in the calendar`,
        'that day is not in the calendar',
      );
    if (!exists(day, time))
      refuse(`${time} is not a time of day`, 'its time is not a time of day');
    const milliseconds = fraction.padEnd(3, '0').slice(0, 3);
    return new Date(
      `${day}T${time}.${milliseconds}${readOffset(zone, refuse)}`,
    );
  },
  // YAML makes a `Date` of a timestamp.
  adopt: (value) =>
    value instanceof Date && !Number.isNaN(value.getTime()) ? value : undefined,
});
