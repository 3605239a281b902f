export {ApiError} from './api/api-error.js';
export type {ApiParams} from './api/api-path.js';
export {callApi} from './api/call-api.js';
export type {ApiOptions, RouteContext} from './api/request-api.js';
export {type ApiState, useApi} from './api/use-api.js';
export type {Metadata} from './app.js';
export {
  type HistoryState,
  type RouterState,
  useHistory,
  useParams,
  usePathname,
  useRouter,
  useSearchParams,
} from './hooks.js';
export {Link, type LinkProps} from './link.js';
export {Menu, type MenuProps} from './menu.js';
export type {Guard} from './navigation/guards.js';
export type {NavigateOptions} from './navigation/view.js';
export type {
  ErrorProps,
  Href,
  LayoutProps,
  NotFoundProps,
  PageProps,
  ParamsOf,
  Routes,
} from './route-types.js';
export {Router, type RouterProps} from './router.js';
export {notFound, redirect} from './signals.js';
