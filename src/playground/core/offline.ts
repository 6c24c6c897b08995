/** Lets the first picture have the network and the processor to itself. */
const HEAD_START = 500;

/** Has a service worker store the whole site. Where there can be none, the page simply needs the network. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD) return;
  const register = async (): Promise<unknown> => navigator.serviceWorker.register('./sw.js');
  addEventListener('load', () => setTimeout(() => register().catch(() => {}), HEAD_START));
}
