export interface Lesson {
  title: string;
  /** Code is set between backticks, here and in `task`. A phone has room for about 180 characters. */
  text: string;
  task: string;
  start: string;
  answer: string;
}

/** A run of lessons. Each path leads on to the next, unless it ends in a piece to share. */
export interface Path {
  title: string;
  lessons: readonly Lesson[];
  /** The name of what the last lesson makes. */
  piece?: string;
  /** Set where each `start` and `answer` is a formula rather than FXYT. */
  inFormulas?: boolean;
}
