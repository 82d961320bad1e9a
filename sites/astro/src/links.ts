/** The address of a page or file of the site, wherever the site is served. */
export const link = (path = ''): string => `${import.meta.env.BASE_URL.replace(/\/$/, '')}/${path}`
