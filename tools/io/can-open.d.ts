/** Whether this many more files can be open at once. Node does not tell the limit. */
export function canOpen(files: number): boolean;
