import { hideControls, wearing } from './visualiser-page';

/** A band across a 1080p picture, which costs a software GPU a tenth of the whole screen. */
export const BAND = { width: 1080, height: 160 };
export const STRIPES = 'XN1&N255* YN1&N255* X';

/** A still picture in that look, with nothing over it. */
export async function openStill(open, source, look, { layout = 'fill', viewport = BAND } = {}) {
  const query = `view=visualiser&look=${look}&layout=${layout}`;
  const page = await open({ source, query, viewport, motion: 'reduce' });
  await hideControls(page);
  await wearing(page, look);
  return page;
}
