// Sends messages to .NET in batches. Hosting/Messages.cs describes them.

/** @typedef {{ type: string, phase?: string, time?: number, [name: string]: unknown }} Message */
/** @typedef {{ invokeMethodAsync(method: string, batch: string): Promise<void> }} DotNet */

const largestBatchChars = 12000; // Escaped once more, this stays under Blazor Server's limit of 32 kB for a message.
const longestQueue = 4000;
const patienceMs = 5000;

// One a frame, up to a round trip of 130 ms.
const mostInFlight = 8;

/** Whether Blazor shows that its connection is down, in the app's dialog or in its own. */
function isCut() {
  const dialog = document.getElementById('components-reconnect-modal');
  return dialog?.shadowRoot ? dialog.style.display === 'block'
    : /components-reconnect-(show|paused|failed|resume-failed|rejected)/.test(dialog?.className ?? '');
}

export class Outbox {
  /** Called when a batch can leave, to add what would only go stale in the queue. */
  onFlush = () => {};

  /** Called when a batch is lost, after which .NET cancels everything. */
  onLoss = () => {};

  /** @type {Message[]} */
  #queue = [];

  /** @type {Set<string[]>} */
  #inFlight = new Set();

  /** @type {(() => unknown)[]} */
  #waiting = [];
  #isRemote;

  /** Whether nothing has got through since a batch was lost. A refusal is then no news: the circuit may have ended. */
  #isLost = false;
  #frame = 0;
  #host;
  #signal;

  /** @param {DotNet} host @param {boolean} isRemote @param {AbortSignal} signal */
  constructor(host, isRemote, signal) {
    this.#isRemote = isRemote;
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

  /** Learns of a cut as Blazor shows it, since a pause may be over before the next flush. */
  notice() {
    if (this.#isRemote && !this.#isLost && isCut()) this.flushSoon();
  }

  /** Calls back once .NET has acted on all that is queued now, and its answer has been drawn. @param {() => unknown} then */
  whenHeard(then) {
    this.#waiting.push(then);
  }

  /** Only so many batches are in flight, so a slow connection gets fewer and larger ones. */
  flush() {
    if (this.#inFlight.size >= mostInFlight || this.#signal.aborted) return;

    // A call that is made while Blazor has no connection ends in a rejection that nobody can handle.
    if (this.#isRemote && isCut()) return this.#lose();
    this.onFlush();
    while (!this.isEmpty && this.#inFlight.size < mostInFlight) {
      const batch = [];
      for (let chars = 0; !this.isEmpty && chars < largestBatchChars * 0.6; chars += batch[batch.length - 1].length) {
        batch.push(JSON.stringify(this.#queue.shift()));
      }
      this.#transmit(batch, this.isEmpty ? this.#waiting.splice(0) : []);
    }
  }

  /** @param {string[]} batch @param {(() => unknown)[]} waiting */
  async #transmit(batch, waiting) {
    const timer = setTimeout(() => this.#inFlight.has(batch) && this.#lose(), patienceMs);
    try {
      this.#inFlight.add(batch);
      await this.#host.invokeMethodAsync('Receive', `[${batch}]`);
    } catch (error) {
      if (!this.#inFlight.has(batch) || this.#signal.aborted) return;
      if (!this.#isLost) console.error(error);
      return this.#lose();
    } finally {
      clearTimeout(timer);
    }
    if (!this.#inFlight.delete(batch) || this.#signal.aborted) return;
    this.#isLost = false;
    waiting.forEach(then => then());
    if (!this.isEmpty || this.#inFlight.size === mostInFlight - 1) this.flush();
  }

  #lose() {
    this.#isLost = true;
    this.#inFlight.clear();
    this.#waiting = [];
    this.#queue = [{ type: 'reset' }]; // The next beat sends it, until the connection is back.
    this.onLoss();
  }
}
