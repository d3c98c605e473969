/** Lines and columns count from 1, and the file is relative to the project. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** The message is one line. */
export interface Problem extends Place {
  message: string;
}
