export type LogLevel = "debug" | "info" | "warn" | "error";

/** Hands a message to the project's `lovr.log`. */
export type Log = (message: string, level: LogLevel, tag?: string) => void;
