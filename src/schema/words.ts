/** Joins the words of a `tuple` into one value. No command line can hold it. */
export const wordSeparator = '\0';
