/**
 * The page's content security policy, on the desktop and in a browser. Styles may be inline because Monaco and the
 * splitters set them; scripts may not, and nothing is fetched from anywhere else.
 */
export function contentPolicy(socketOrigin = ''): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    "worker-src 'self'",
    `connect-src 'self' ${socketOrigin}`.trim(),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
}
