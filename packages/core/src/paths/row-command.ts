/** The name of a row button. Its value is JSON: the command, the list's path, and the command's arguments. */
export const ROW_COMMAND = '__rows'
