import { byId } from './elements.js';
import { RequestError } from './requests.js';

function show(state: string): void {
  const badge = byId('health');
  if (badge.textContent === state) return;
  badge.textContent = state;
  badge.dataset.state = state.toLowerCase();
}

export function showHealth({ stalled }: { readonly stalled: boolean }): void {
  show(stalled ? 'Stalled' : 'Live');
}

export function showFailure(error: unknown): void {
  show(error instanceof RequestError && error.status === 503 ? 'Stalled' : 'Offline');
}
