// A formula can arrive in a link, so each stage's work is bounded. All are well past what fits in 1024 commands.

export const MAX_FORMULA_LENGTH = 20_000;
/** Brackets, blocks and operators inside one another, and calls inside calls. */
export const MAX_NESTING = 200;
/** Pieces of syntax read, counting each again in every call and unrolled trip. */
export const MAX_READING = 50_000;
/** Items in a list, with those of the lists inside it. */
export const MAX_LIST = 150;
/** Operations in a row, each on the result of the one before. */
export const MAX_CHAIN = 400;
/** Operations that one cell runs, with its loops unrolled. */
export const MAX_OPERATIONS = 4000;
