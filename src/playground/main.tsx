import '../ui/theme.css';
import './shell/base.css';
import './shell/controls.css';
import '../ui/button.css';
import { render } from 'preact';
import { keepForOffline } from './core/offline';
import { createFeatures } from './features';
import { createPage } from './page';
import { App } from './shell/app';
import { listenForShortcuts } from './shell/shortcuts';

const page = createPage();
void page.session.start().then(() => {
  const features = createFeatures(page);
  render(<App page={page} features={features} />, document.getElementById('app') as HTMLElement);
  listenForShortcuts(page, features);
});
keepForOffline();
