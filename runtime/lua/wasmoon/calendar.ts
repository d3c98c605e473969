/** The C library's calendar, behind `os.date` and `os.time`, in the "C" locale. */

import type { Heap } from "./heap.ts";

/** The fields of a `struct tm`, in order. */
const FIELDS = [
  "sec",
  "min",
  "hour",
  "mday",
  "mon",
  "year",
  "wday",
  "yday",
  "isdst",
  "gmtoff",
] as const;

type Time = Record<typeof FIELDS[number], number>;

const DAY = 86_400_000;
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

const SHORTHANDS: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

function pad(value: number, width = 2, filler = "0"): string {
  return String(Math.floor(value)).padStart(width, filler);
}

/** The Thursday of the same week, whose year and place in it give the ISO week. */
function thursday(time: Time): Time {
  return breakDown(Date.UTC(time.year + 1900, time.mon, time.mday + 3 - (time.wday + 6) % 7), 0);
}

const CONVERSIONS: Record<string, (time: Time) => string> = {
  "a": (t) => DAYS[t.wday].slice(0, 3),
  "A": (t) => DAYS[t.wday],
  "b": (t) => MONTHS[t.mon].slice(0, 3),
  "B": (t) => MONTHS[t.mon],
  "C": (t) => pad((t.year + 1900) / 100),
  "d": (t) => pad(t.mday),
  "e": (t) => pad(t.mday, 2, " "),
  "g": (t) => pad(thursday(t).year % 100),
  "G": (t) => String(thursday(t).year + 1900),
  "H": (t) => pad(t.hour),
  "I": (t) => pad((t.hour + 11) % 12 + 1),
  "j": (t) => pad(t.yday + 1, 3),
  "m": (t) => pad(t.mon + 1),
  "M": (t) => pad(t.min),
  "n": () => "\n",
  "p": (t) => t.hour < 12 ? "AM" : "PM",
  "S": (t) => pad(t.sec),
  "t": () => "\t",
  "u": (t) => String(t.wday || 7),
  "U": (t) => pad((t.yday + 7 - t.wday) / 7),
  "V": (t) => pad(thursday(t).yday / 7 + 1),
  "w": (t) => String(t.wday),
  "W": (t) => pad((t.yday + 7 - (t.wday + 6) % 7) / 7),
  "y": (t) => pad((t.year + 1900) % 100),
  "Y": (t) => String(t.year + 1900),
  "z": (t) =>
    (t.gmtoff < 0 ? "-" : "+") + pad(Math.abs(t.gmtoff) / 3600) + pad(Math.abs(t.gmtoff) / 60 % 60),
  "Z": (t) => t.gmtoff === 0 ? "UTC" : CONVERSIONS.z(t),
  "%": () => "%",
};

function format(pattern: string, time: Time): string {
  return pattern.replace(
    /%[EO]?(.)/g,
    (whole, letter: string) =>
      SHORTHANDS[letter] ? format(SHORTHANDS[letter], time) : CONVERSIONS[letter]?.(time) ?? whole,
  );
}

function breakDown(milliseconds: number, gmtoff: number, isdst = 0): Time {
  const date = new Date(milliseconds + gmtoff * 1000);
  return {
    sec: date.getUTCSeconds(),
    min: date.getUTCMinutes(),
    hour: date.getUTCHours(),
    mday: date.getUTCDate(),
    mon: date.getUTCMonth(),
    year: date.getUTCFullYear() - 1900,
    wday: date.getUTCDay(),
    yday: Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY),
    isdst,
    gmtoff,
  };
}

function localTime(date: Date): Time {
  const offset = date.getTimezoneOffset();
  const inMonth = (month: number): number =>
    new Date(date.getFullYear(), month).getTimezoneOffset();
  return breakDown(date.getTime(), -offset * 60, offset < Math.max(inMonth(0), inMonth(6)) ? 1 : 0);
}

export function calendarImports(heap: Heap): Record<string, WebAssembly.ImportValue> {
  const read = (address: number): Time =>
    Object.fromEntries(FIELDS.map((name, i) => [name, heap.words[(address >> 2) + i]])) as Time;
  const write = (address: number, time: Time): void =>
    heap.words.set(FIELDS.map((name) => time[name]), address >> 2);

  return {
    emscripten_date_now: (): number => performance.timeOrigin + performance.now(),
    _emscripten_get_now_is_monotonic: (): number => 1,
    _tzset_js(): void {}, // Each broken-down time carries its own offset.
    _gmtime_js: (seconds: bigint, to: number): void =>
      write(to, breakDown(Number(seconds) * 1000, 0)),
    _localtime_js: (seconds: bigint, to: number): void =>
      write(to, localTime(new Date(Number(seconds) * 1000))),
    _mktime_js(address: number): bigint {
      const { year, mon, mday, hour, min, sec } = read(address);
      const date = new Date(year + 1900, mon, mday, hour, min, sec);
      if (Number.isNaN(date.getTime())) return -1n;
      write(address, localTime(date));
      return BigInt(date.getTime() / 1000);
    },
    strftime(to: number, capacity: number, pattern: number, time: number): number {
      const text = format(heap.readCString(pattern), read(time));
      return new TextEncoder().encodeInto(text, heap.bytes.subarray(to, to + capacity)).written;
    },
  };
}
