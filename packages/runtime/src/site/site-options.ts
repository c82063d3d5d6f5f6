import type { FirstInstall } from '../install/first-install.ts';
import type { LogRecord } from '../log/log-record.ts';
import type { CodebaseOptions } from '../codebase/codebase.ts';
import type { SettingsOverrides } from '../config/settings.ts';

/** Options for `Site.boot` and `Site.open`: where the site is, and settings that override site.yml. */
export type SiteOptions = CodebaseOptions &
  Readonly<{
    /** Win over site.yml. */
    settings?: SettingsOverrides | undefined;
    /** What a new database starts with. The default is what the site's config folder says. */
    install?: FirstInstall;
    /** Called once this process has installed a new database, with its path or its URL without the login. */
    onInstall?: (place: string) => void;
    /** Gets every log record, whatever its level. */
    onLog?: (record: LogRecord) => void;
  }>;
