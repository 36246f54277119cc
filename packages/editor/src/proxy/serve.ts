/** The life of the proxy: it starts the server on `initialize`, and ends with the editor or the server. */
import { executableOf, findTypeScript, type Installation } from "@type-overloads/checker/shared";
import { UserError } from "@type-overloads/files";
import { ErrorCodes, ResponseError } from "vscode-jsonrpc/node";
import type { InitializeParams } from "vscode-languageserver-protocol";
import { fileNameOf } from "./file-names";
import { connectionOver } from "./native-server";
import { Proxy } from "./proxy";

function findNativeTypeScript(folders: string[]): Installation {
  const installation = findTypeScript(...folders);
  if (installation.kind === "native") return installation;
  throw new UserError(
    `The language server needs TypeScript 7.1 or later, and ${installation.directory} is ` +
      `${installation.version}. With that version, keep your editor's usual TypeScript server and add ` +
      `{ "name": "type-overloads/ts-plugin" } to compilerOptions.plugins in tsconfig.json.`,
  );
}

function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  const uris = [...(workspaceFolders ?? []).map(({ uri }) => uri), ...(rootUri ? [rootUri] : [])];
  return uris.filter((uri) => uri.startsWith("file:")).map(fileNameOf);
}

/** Resolves to the exit status, which the protocol sets to 1 unless the editor asked for a shutdown. */
export async function serve(input: NodeJS.ReadStream, output: NodeJS.WriteStream): Promise<number> {
  // An editor names its project in `initialize`. A person at a terminal should not wait to hear of a problem.
  if (input.isTTY) findNativeTypeScript([]);

  const client = connectionOver(input, output);
  let proxy: Proxy | undefined;
  let failure: Error | undefined;

  await new Promise<void>((end) => {
    client.onRequest((method, params, token) => {
      if (proxy) return proxy.request(method, params, token);
      if (method !== "initialize")
        return new ResponseError(ErrorCodes.ServerNotInitialized, "Not initialized.");
      try {
        const installation = findNativeTypeScript(foldersOf(params as InitializeParams));
        proxy = new Proxy(client, installation, executableOf(installation), params as InitializeParams);
      } catch (error) {
        failure = error as Error;
        return new ResponseError(ErrorCodes.InternalError, failure.message, { retry: false });
      }
      failure = undefined;
      void proxy.ended.then((how) => {
        if (!proxy?.isShutDown) failure ??= new UserError(`TypeScript's language server stopped (${how}).`);
        end();
      });
      return proxy.initialize();
    });
    client.onNotification((method, params) =>
      method === "exit" ? end() : proxy?.notification(method, params),
    );
    client.onClose(() => end());
    client.listen();
  });

  const problem = failure;
  await proxy?.stop();
  client.dispose();
  input.destroy();
  if (problem) throw problem;
  if (!proxy) findNativeTypeScript([]);
  return proxy?.isShutDown ? 0 : 1;
}
