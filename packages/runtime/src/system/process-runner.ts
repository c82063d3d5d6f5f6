/** Options for running a program with `ProcessRunner`. */
export type ProcessOptions = Readonly<{
  cwd?: string | undefined;
  /** Added to this process's own. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Written to its standard input. */
  input?: string | Uint8Array | undefined;
  /** Seconds after which it is ended. The default is 600. */
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
  /** Looks in `node_modules/.bin` of `cwd` and the folders above it first. */
  preferLocal?: boolean | undefined;
  /** False gives an exit code other than 0 back instead of throwing. */
  check?: boolean | undefined;
}>;

/** The exit code and output of a program that has ended. */
export type ProcessResult = Readonly<{ exitCode: number; stdout: string; stderr: string }>;

type Code = 'PROCESS_NOT_STARTED' | 'PROCESS_FAILED' | 'PROCESS_TIMEOUT';

const DEFAULT_TIMEOUT = 600;
const LINES_IN_MESSAGE = 5;

/** Thrown by `ProcessRunner` when a program cannot start, fails or times out. `code` says which. */
export class ProcessError extends Error {
  override readonly name = 'ProcessError';
  readonly code: Code;
  /** There when the program exited by itself. */
  readonly result: ProcessResult | undefined;

  constructor(code: Code, message: string, { result, ...options }: ErrorOptions & { result?: ProcessResult } = {}) {
    super(message, options);
    this.code = code;
    this.result = result;
  }
}

/** Runs other programs. No shell reads the arguments, so each stays one argument whatever it holds. */
export class ProcessRunner {
  async run(program: string, args: readonly string[] = [], options: ProcessOptions = {}): Promise<ProcessResult> {
    const { cwd = process.cwd(), env = {}, input = '', timeout = DEFAULT_TIMEOUT, signal, check = true } = options;
    // Loaded on first use, as most sites never start a program.
    const { execa } = await import('execa');
    const ended = await execa(program, args, {
      cwd,
      env,
      input,
      timeout: timeout * 1000,
      preferLocal: options.preferLocal ?? false,
      localDir: cwd,
      stripFinalNewline: false,
      reject: false,
      ...(signal && { cancelSignal: signal }),
    });
    const { exitCode, stdout, stderr } = ended;
    // The arguments are left out of messages, as they may hold a key.
    if (ended.isCanceled) throw signal!.reason;
    if (ended.timedOut) throw new ProcessError('PROCESS_TIMEOUT', `${program} took longer than ${timeout} s.`);
    if (ended.signal) throw new ProcessError('PROCESS_FAILED', `${program} was ended by ${ended.signal}.`);
    if (ended.isMaxBuffer) throw new ProcessError('PROCESS_FAILED', `${program} printed more than 100 MB.`);
    if (exitCode === undefined) {
      const reason = ended.originalMessage?.split('\n')[0] ?? ended.code;
      throw new ProcessError('PROCESS_NOT_STARTED', `${program} could not be started: ${reason}`, {
        cause: ended.cause,
      });
    }
    const result = { exitCode, stdout, stderr };
    if (exitCode === 0 || !check) return result;
    const lastWords = (stderr.trim() || stdout.trim()).split('\n').slice(-LINES_IN_MESSAGE).join('\n');
    throw new ProcessError(
      'PROCESS_FAILED',
      `${program} exited with ${exitCode}${lastWords ? `: ${lastWords}` : '.'}`,
      {
        result,
      },
    );
  }
}
