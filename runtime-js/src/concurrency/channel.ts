import { requiring } from "../dispatch/requiring.ts";
import type { RakuException } from "../errors/exception.ts";
import { throwError, throwException } from "../errors/throw.ts";
import { failWith } from "../errors/failure.ts";
import * as dot from "../generated/dot.ts";
import { suspending } from "../values/code.ts";
import { coreClass } from "../values/core-class.ts";
import { Nil } from "../values/core-types.ts";
import { Iter } from "../values/iterator.ts";
import { RakuList, Seq } from "../values/list.ts";
import { Obj, type Type } from "../values/object.ts";
import { typeOf } from "../values/type-of.ts";
import type { Value } from "../values/value.ts";
import type { CoreAwaitable } from "./await.ts";
import { Fifo } from "./fifo.ts";
import { Awaitable, causeFrom, vowedPromise } from "./promise.ts";
import { notePoll } from "./run-queue.ts";
import { block, bothForms, shareThread, Signal, type Steps } from "./wait.ts";

export class Channel extends Obj implements CoreAwaitable {
  readonly messages = new Fifo<Value>();
  /** Settled once it is closed and drained. */
  readonly drained = vowedPromise();
  closed = false;
  failure: RakuException | undefined = undefined;
  #change: Signal | undefined = undefined;

  get type(): Type {
    return ChannelType;
  }

  send(message: Value): void {
    if (this.closed)
      throwError("X::Channel::SendOnClosed", "Cannot send a message on a closed channel", { channel: this });
    this.messages.push(message);
    this.#announce();
  }

  close(failure?: RakuException): void {
    if (this.closed) return;
    this.closed = true;
    this.failure = failure;
    this.#checkDrained();
    this.#announce();
  }

  #announce(): void {
    const change = this.#change;
    this.#change = undefined;
    change?.fire();
  }

  #checkDrained(): void {
    if (!this.closed || this.messages.length > 0 || this.drained.settled.fired) return;
    if (this.failure) this.drained.break(this.failure);
    else this.drained.keep(Nil);
  }

  poll(): Value | undefined {
    const message = this.messages.shift();
    this.#checkDrained();
    return message;
  }

  /** What to wait for, if there is nothing to receive yet. */
  arrival(): Signal | undefined {
    return this.messages.length === 0 && !this.closed ? (this.#change ??= new Signal()) : undefined;
  }

  /** The next message, or nothing once it is closed and drained. */
  *next(isWanted: () => boolean = () => true): Steps<Value | undefined> {
    for (let arrival; (arrival = this.arrival());) yield arrival;
    if (!isWanted()) return undefined;
    return this.poll() ?? (this.failure && throwException(this.failure));
  }

  *awaited(): Steps<Value> {
    return (
      (yield* this.next()) ??
      throwError("X::Channel::ReceiveOnClosed", "Cannot receive a message on a closed channel", {
        channel: this,
      })
    );
  }
}

export class ChannelIter extends Iter {
  readonly channel: Channel;

  constructor(channel: Channel) {
    super();
    this.channel = channel;
  }

  pull(): Value | undefined {
    return this.channel.poll() ?? block(this.channel.next());
  }
}

/**
 * Suspends a `for` loop until its iterator can be pulled without blocking. Stages of a pipeline that each blocked
 * would pile up on one stack, where only the topmost can go on.
 * @helper
 */
export function* untilPullable(iterator: Iter & { list?: RakuList; index?: number }): Steps<void> {
  const { list, index = 0 } = iterator;
  const source = list instanceof RakuList && index >= list.items.length ? list.pending : iterator;
  if (!(source instanceof ChannelIter)) return;
  for (let arrival; (arrival = source.channel.arrival());) yield arrival;
}

function channelType(representation: typeof Channel, awaitable: Type): Type {
  const listOf = (self: Channel): RakuList => new RakuList([], new ChannelIter(self));
  return coreClass(
    "Channel",
    representation,
    requiring(
      { $: "send fail" },
      {
        roles: [awaitable],
        typeMethods: { new: (type) => new (typeOf(type).representation as typeof Channel)() },
        methods: {
          send: suspending(
            ...bothForms(function* (self: Channel, message: Value) {
              self.send(message);
              yield* shareThread();
              return Nil;
            }),
          ),
          receive: suspending(...bothForms((self: Channel) => self.awaited())),
          poll(self) {
            notePoll();
            return self.poll() ?? Nil;
          },
          close(self) {
            self.close();
            return Nil;
          },
          fail(self, reason: Value) {
            self.close(causeFrom(reason));
            return Nil;
          },
          closed: (self) => self.drained,
          iterator: (self) => new ChannelIter(self),
          Seq: (self) => new Seq(new ChannelIter(self)),
          list: listOf,
          Capture: (self) => dot.Capture(listOf(self)),
          elems: () => failWith("X::AdHoc", "Cannot determine number of elements on a channel"),
        },
      },
    ),
  );
}

/** @type Channel */
export const ChannelType: Type = /* @__PURE__ */ channelType(Channel, Awaitable);
