"use strict";
// Requests to the server, each with the token from the page's address.

const byId = (id) => document.getElementById(id);

const Server = (() => {
  const token = new URLSearchParams(location.search).get("token");

  /** A field whose value is a list is sent once for each item. A refusal is thrown in the server's words. */
  async function ask(route, fields = {}, keepalive = false) {
    const body = new URLSearchParams(Object.entries(fields).flatMap(([name, value]) => [value].flat().map((one) => [name, one])));
    const reply = await fetch(`/${route}?token=${token}`, { method: "POST", body, keepalive }).catch(() => {
      throw new Error("The workbench does not answer. If 'thiele serve' has ended, copy your text and start it again.");
    });
    if (!reply.ok) throw Object.assign(new Error(await reply.text()), { status: reply.status });
    return reply.json();
  }

  return { ask };
})();
