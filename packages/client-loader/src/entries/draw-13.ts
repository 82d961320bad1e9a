import { drawerWith13 } from '../draw/with13.ts'
import { shared } from '../runtime/settings.ts'

shared.mermaidPressDrawer13 ??= drawerWith13
