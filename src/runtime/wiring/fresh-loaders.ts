export { withFreshLoaders } from '../loading/loader-caches.js';
