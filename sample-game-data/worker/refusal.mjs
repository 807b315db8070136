/** A request that cannot be served, with the status and the reason to answer. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} reason
   * @param {Record<string, string>} [headers]
   */
  constructor(status, reason, headers = {}) {
    super(reason);
    this.status = status;
    this.headers = headers;
  }
}
