import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from '../../scripts/browsers';

export const compatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

const isAtMost = (version, limit) => version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

/** Whether one of the oldest browsers lacks the feature. The build adds prefixes to CSS, so there they may count. */
export function isTooNew({ support }, { prefixes = false } = {}) {
  const usable = (entry) => !entry.flags && !entry.alternative_name && (prefixes || !entry.prefix);
  return OLDEST_BROWSERS.some(([name, oldest]) => {
    const entries = [support[name === 'ios_saf' ? 'safari_ios' : name]].flat().filter(usable);
    return !entries.some(({ version_added: added }) => /\d/.test(added) && isAtMost(added, oldest));
  });
}

/** Every feature under `node`, with its name. */
export function featuresIn(node) {
  return Object.entries(node).flatMap(([name, child]) =>
    name === '__compat' ? [] : [...(child.__compat ? [[name, child.__compat]] : []), ...featuresIn(child)],
  );
}
