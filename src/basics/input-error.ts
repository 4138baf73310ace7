/** Bad data or a bad argument. The message names the cause and the cure; the command exits with status 2. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** The result, or null if the input was refused. */
export function unlessRefused<Result>(attempt: () => Result): Result | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
