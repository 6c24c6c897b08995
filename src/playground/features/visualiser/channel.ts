/** What an editor and its second window say to each other. Either may be reloaded, and find the other again. */
export type Message =
  { kind: 'text'; title: string; source: string } | { kind: 'hello' } | { kind: 'notice'; text: string };

/** The second window's query parameter that names its editor. */
export const EDITOR_PARAMETER = 'editor';

/** Returns the function that sends. */
export function openChannel(editor: string, onMessage: (message: Message) => void): (message: Message) => void {
  const channel = new BroadcastChannel(`fxyt:live:${editor}`);
  channel.onmessage = ({ data }): void => onMessage(data);
  return (message) => channel.postMessage(message);
}
