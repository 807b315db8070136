import { Database, ifNoTable } from "./database.ts";
import { Query } from "./query.ts";
import { Refusal, unmigrated } from "./refusal.ts";

/** What an endpoint is given. `id` is the part of the path that stands for `ID`, or "". */
export interface Call {
  request: Request;
  query: Query;
  id: string;
  db: Database;
}

export type Endpoint = (call: Call) => Response | Promise<Response>;

/** A Worker that serves endpoints, each under its method and path, such as `GET /systems/ID`. */
export function router(endpoints: Record<string, Endpoint>): ExportedHandler<{ DB: D1Database }> {
  const routes = Object.entries(endpoints).map(([route, endpoint]) => {
    const [method, path] = route.split(" ");
    return { method, pattern: new RegExp(`^${path.replace("ID", "([^/]+)")}$`), endpoint };
  });

  async function serve(request: Request, db: Database) {
    const { pathname, searchParams } = new URL(request.url);
    const atPath = routes.filter(({ pattern }) => pattern.test(pathname));
    if (atPath.length === 0) throw new Refusal(404, `Try ${Object.keys(endpoints).join(", ")}.`);
    const route = atPath.find(({ method }) => method === request.method);
    if (!route) {
      const methods = atPath.map(({ method }) => method);
      throw new Refusal(405, `Use ${methods.join(" or ")}.`, { Allow: methods.join(", ") });
    }
    return route.endpoint({ request, query: new Query(searchParams), id: route.pattern.exec(pathname)?.[1] ?? "", db });
  }

  return {
    async fetch(request, env) {
      const db = new Database(env.DB);
      const response = await serve(request, db).catch((thrown) => {
        const error = thrown instanceof Refusal ? thrown : (ifNoTable(thrown) ?? unmigrated());
        return Response.json({ error: error.message }, { status: error.status, headers: error.headers });
      });
      response.headers.set("D1-Rows-Read", String(db.rowsRead));
      return response;
    },
  };
}
