/** The window that diagrams are laid out in. Gantt charts and C4 diagrams take their width from it. */
export const SCREEN = { width: 1280, height: 720 }

/** Inside the default margins of the body. */
export const PAGE_WIDTH = SCREEN.width - 16
