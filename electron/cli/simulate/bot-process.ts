// A bot as another process: one line of JSON to it for each turn, and one line back.
import { spawn, spawnSync, type ChildProcessByStdio } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { showShares } from '../../../core/exchange/market/money.ts';
import { BotFault } from '../../../core/training/bots/play.ts';
import type { BotTurn } from '../../../core/training/bots/turn.ts';
import { quoted } from '../../../core/training/scenarios/fault.ts';

export interface BotCommand {
  command: string;
  /** How long it may take over one turn. */
  timeoutSeconds: number;
}

const MAX_REPLY_CHARACTERS = 1_000_000;
/** Time to save what it has learned, once its input ends. */
const LEAVING_MS = 2000;
/** A reply written just before an exit may still be in the pipe. */
const DRAIN_MS = 200;

export class BotProcess {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #timeoutSeconds: number;
  readonly #stop: AbortSignal;
  readonly #exited: Promise<void>;
  #output = '';
  /** Why no more replies can come, in words that follow "the bot". */
  #trouble: string | null = null;
  #wake = (): void => {};

  constructor({ command, timeoutSeconds }: BotCommand, stop: AbortSignal) {
    this.#timeoutSeconds = timeoutSeconds;
    this.#stop = stop;
    // A process group of its own, so that whatever it starts can be ended with it.
    const detached = process.platform !== 'win32';
    const child = spawn(command, { shell: true, detached, windowsHide: true, stdio: ['pipe', 'pipe', 'inherit'] });
    this.#child = child;
    // A broken pipe is reported as the exit or the silence that goes with it.
    child.stdin.on('error', () => {});
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      if (this.#output.length > MAX_REPLY_CHARACTERS) return void child.stdout.pause();
      this.#output += text;
      this.#wake();
    });
    this.#exited = new Promise((resolve) => {
      child.on('error', (error) => {
        this.#fail(`could not be started: ${error.message}.`);
        resolve();
      });
      child.on('exit', (code, signal) => {
        const how = signal === null ? `exited with code ${code}` : `was ended by ${signal}`;
        const fail = (): void => this.#fail(`${how} before the day was over.`);
        child.on('close', fail);
        setTimeout(fail, DRAIN_MS).unref();
        resolve();
      });
    });
    const wake = (): void => this.#wake();
    stop.addEventListener('abort', wake);
    void this.#exited.then(() => stop.removeEventListener('abort', wake));
  }

  /** Throws `BotFault` unless one line of JSON comes back in time. */
  async ask(turn: BotTurn): Promise<unknown> {
    const seconds = this.#timeoutSeconds;
    const silence = `was silent for ${seconds} s, which is the limit (--bot-timeout). Does it end each reply with a newline, and flush it?`;
    const timer = setTimeout(() => this.#fail(silence), seconds * 1000);
    this.#child.stdin.write(`${JSON.stringify(turn)}\n`);
    try {
      for (;;) {
        if (this.#stop.aborted) throw new BotFault(turn, 'was stopped, because the run was interrupted.');
        const line = this.#takeLine(turn);
        if (line !== null) return this.#parse(turn, line);
        if (this.#trouble !== null) throw new BotFault(turn, this.#trouble);
        await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    } finally {
      clearTimeout(timer);
    }
  }

  /** After the close: its input ends, and it has a moment to leave by itself. */
  async dismiss(): Promise<void> {
    this.#child.stdin.end();
    await Promise.race([this.#exited, delay(LEAVING_MS, undefined, { ref: false })]);
  }

  /** Ends the bot and all that it started. Safe at any time. */
  async kill(): Promise<void> {
    const { pid, stdin, stdout } = this.#child;
    if (pid !== undefined) killTree(pid, this.#child.exitCode === null);
    stdin.destroy();
    stdout.destroy();
    await this.#exited;
  }

  #fail(trouble: string): void {
    this.#trouble ??= trouble;
    this.#wake();
  }

  /** Blank lines are passed over. */
  #takeLine(turn: BotTurn): string | null {
    if (this.#output.length > MAX_REPLY_CHARACTERS)
      throw new BotFault(turn, `wrote more than ${showShares(MAX_REPLY_CHARACTERS)} characters for one turn.`);
    const text = this.#output.trimStart();
    const end = text.indexOf('\n');
    if (end < 0) return null;
    this.#output = text.slice(end + 1);
    return text.slice(0, end);
  }

  #parse(turn: BotTurn, line: string): unknown {
    const hint = 'Write anything else to standard error.';
    let reply: unknown;
    try {
      reply = JSON.parse(line);
    } catch {
      throw new BotFault(turn, `wrote ${quoted(line.trimEnd())}, which is not one line of JSON. ${hint}`);
    }
    if (this.#output.trim() !== '') throw new BotFault(turn, `wrote more than one line for one turn. ${hint}`);
    return reply;
  }
}

function killTree(pid: number, isRunning: boolean): void {
  if (process.platform === 'win32') {
    // Once it has exited, its id may be another program's.
    if (isRunning) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // The whole group has gone already.
  }
}
