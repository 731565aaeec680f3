export { fillForm, type FillOptions } from './fill/fill-form.ts';
export { remoteHandler } from './remote/handler.ts';
export { type RequestOptions, validateRequest } from './request.ts';
export { errorResponse } from './response.ts';
export { rulesScript } from './rules-script.ts';
