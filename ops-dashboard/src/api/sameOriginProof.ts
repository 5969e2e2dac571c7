/** The server takes a write with a session's cookie only with this header, which no other site can make a browser send. */
export const sameOriginProof = { "X-Requested-With": "ops" };
