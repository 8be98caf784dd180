// Sends messages to .NET in batches. Hosting/Messages.cs describes them.

/** @typedef {{ type: string, phase?: string, time?: number, [name: string]: unknown }} Message */
/** @typedef {{ invokeMethodAsync(method: string, batch: string): Promise<void> }} DotNet */

const largestBatchChars = 12000; // Escaped once more, this stays under Blazor Server's limit of 32 kB for a message.
const longestQueue = 4000;
const patienceMs = 5000;

export class Outbox {
  /** Called when a batch can leave, to add what would only go stale in the queue. */
  onFlush = () => {};

  /** Called when a batch is lost, after which .NET cancels everything. */
  onLoss = () => {};

  /** @type {Message[]} */
  #queue = [];
  #isSending = false;
  #frame = 0;
  #host;
  #signal;

  /** @param {DotNet} host @param {AbortSignal} signal */
  constructor(host, signal) {
    this.#host = host;
    this.#signal = signal;
    signal.addEventListener('abort', () => cancelAnimationFrame(this.#frame));
  }

  get isEmpty() {
    return !this.#queue.length;
  }

  /** Queues a message for the next flush. @param {Message} message */
  add(message) {
    const [queue, isMove] = [this.#queue, message.phase === 'move'];
    if (isMove && queue.length > longestQueue) return;

    // Each finger brings its coalesced points in a run. Fingers that moved together must arrive together.
    let at = queue.length;
    while (isMove && queue[at - 1]?.phase === 'move' && Number(queue[at - 1].time) > Number(message.time)) at--;
    queue.splice(at, 0, message);
  }

  /** @param {Message} message */
  send(message) {
    this.add(message);
    this.flush();
  }

  flushSoon() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.flush();
    });
  }

  /** One batch is in flight at a time, so a slow connection gets fewer and larger ones. */
  async flush() {
    if (this.#isSending || this.#signal.aborted) return;
    this.onFlush();
    if (this.isEmpty) return;
    const batch = [];
    for (let chars = 0; !this.isEmpty && chars < largestBatchChars * 0.6; chars += batch[batch.length - 1].length) {
      batch.push(JSON.stringify(this.#queue.shift()));
    }
    let timer;
    try {
      this.#isSending = true;
      await Promise.race([
        this.#host.invokeMethodAsync('Receive', `[${batch}]`),
        new Promise((_, reject) => timer = setTimeout(reject, patienceMs))]);
    } catch (error) {
      if (error) console.error(error);
      this.#queue = [{ type: 'reset' }]; // The next beat sends it, until the connection is back.
      this.onLoss();
      return;
    } finally {
      clearTimeout(timer);
      this.#isSending = false;
    }
    this.flush();
  }
}
