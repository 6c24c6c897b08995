// The second window: live.html runs this, and none of the playground.
import '../../../ui/theme.css';
import '../../shell/base.css';
import '../../shell/controls.css';
import { openLive } from '../../../visualiser/live';
import { EDITOR_PARAMETER, openChannel } from './channel';

const query = Object.fromEntries(new URLSearchParams(location.search));
const editor = query[EDITOR_PARAMETER];

if (editor) {
  const send = openChannel(editor, (message) => message.kind === 'text' && follow(message));
  const follow = openLive({
    query,
    onQuery: (settings) =>
      history.replaceState(null, '', `?${new URLSearchParams({ [EDITOR_PARAMETER]: editor, ...settings })}`),
    onNotice: (text) => send({ kind: 'notice', text }),
    onClose: () => window.close(),
  });
  send({ kind: 'hello' });
} else {
  location.replace('./');
}
