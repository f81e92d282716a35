// Keeps a hidden field's value out of the issues about it.
import { isObject } from '../../core/value/kind.js';
import type { Context } from './context.js';

// A shorter run may be a word that a password and its message happen to share.
const TELLING_RUN = 12;
const SHOWN_OF_MESSAGE = 200;

function quotesText(message: string, text: string): boolean {
  if (text.length < 4) return !!text && message.includes(text);
  const [lowerMessage, lowerText] = [message.toLowerCase(), text.toLowerCase()];
  for (let at = 0; at < SHOWN_OF_MESSAGE && at + TELLING_RUN <= message.length; at++)
    if (lowerText.includes(lowerMessage.slice(at, at + TELLING_RUN))) return true;
  return lowerMessage.includes(lowerText);
}

/** Whether a message has a value in it, or any part of one. */
function quotes(message: string, value: unknown): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (isObject(part)) {
      const items =
        Symbol.iterator in part ? (part as unknown as Iterable<unknown>) : Object.values(part);
      for (const item of items) parts.add(item);
      // A Date or a URL has no properties, only its text.
      if (typeof part.toJSON === 'function' && !Object.keys(part).length)
        parts.add(part.toJSON()).add(String(part));
    } else if (quotesText(message, String(part))) return true;
  }
  return false;
}

/** Strips the issues from index `first` on of their values and paths, and of text that may quote those. */
export function conceal({ issues }: Context, first: number): void {
  let hasGeneric = false;
  for (const { message, got, author } of issues.splice(first)) {
    const mayLeak = author === 'other' || (!!author && quotes(message, got));
    if (mayLeak && hasGeneric) continue;
    hasGeneric ||= mayLeak;
    issues.push({
      message: mayLeak ? 'is not valid' : message,
      keys: [],
      ...(author && { author }),
    });
  }
}
