// TypeScript 5.9's language service on one file in memory, as an editor runs it.
import ts from 'typescript-5.9';
import { compilerPath, ROOT } from '../scratch.js';

const FILE = compilerPath('in-memory.ts');

export interface Editor {
  /** Each takes a line of code with a `|` for the cursor. Struck-out completions are left out. */
  completions: (code: string) => string[];
  /** The doc comment that the list of completions shows for a name. */
  explanation: (code: string, name: string) => string;
  hover: (code: string) => string;
  errors: (code: string) => string[];
  /** How many members the type has that the last line declares. */
  unionSize: (code: string) => number;
  /** The work done for the last request. */
  instantiations: () => number;
}

export function editorFor(header: string): Editor {
  let source = '';
  let version = 0;
  const readFile = (name: string): string | undefined =>
    name === FILE ? source : ts.sys.readFile(name);
  const service = ts.createLanguageService({
    getScriptFileNames: () => [FILE],
    getScriptVersion: (name) => (name === FILE ? String(version) : '0'),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ''),
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile,
  });

  /** Gives the position of the cursor. */
  const open = (code: string): number => {
    source = `${header}\n${code.replace('|', '')}`;
    version++;
    return header.length + 1 + code.indexOf('|');
  };

  return {
    completions: (code) =>
      service
        .getCompletionsAtPosition(FILE, open(code), {})
        ?.entries.filter(({ kindModifiers }) => !kindModifiers?.includes('deprecated'))
        .map(({ name }) => name) ?? [],
    explanation: (code, name) =>
      ts.displayPartsToString(
        service.getCompletionEntryDetails(FILE, open(code), name, {}, undefined, {}, undefined)
          ?.documentation,
      ),
    hover: (code) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, open(code))?.displayParts),
    errors: (code) => {
      open(code);
      return service
        .getSemanticDiagnostics(FILE)
        .map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'));
    },
    unionSize: (code) => {
      open(code);
      const program = service.getProgram();
      const last = program?.getSourceFile(FILE)?.statements.at(-1);
      const type = last && program?.getTypeChecker().getTypeAtLocation(last);
      return type?.isUnion() ? type.types.length : 1;
    },
    instantiations: () => service.getProgram()?.getInstantiationCount() ?? NaN,
  };
}
