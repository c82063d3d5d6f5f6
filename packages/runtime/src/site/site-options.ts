import type { ConfigData } from '../config/config-data.ts';
import type { LogRecord } from '../log/log-record.ts';
import type { CodebaseOptions } from './codebase.ts';
import type { SettingsOverrides } from './settings.ts';

export type SiteOptions = CodebaseOptions &
  Readonly<{
    /** Win over site.yml. */
    settings?: SettingsOverrides | undefined;
    /** What a new database starts with. The default is what the site's config folder says. */
    install?: Readonly<{ modules: readonly string[]; config?: Readonly<Record<string, ConfigData>> | undefined }>;
    /** Gets every log record, whatever its level. */
    onLog?: (record: LogRecord) => void;
  }>;
