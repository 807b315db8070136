export const EXIT = { failed: 1, usage: 2, otherContent: 3, interrupted: 130 };

/** What ends the command with a message instead of a stack trace. */
export class Failure extends Error {
  /**
   * @param {string} message
   * @param {number} exitCode
   */
  constructor(message, exitCode = EXIT.failed) {
    super(message);
    this.exitCode = exitCode;
  }
}
