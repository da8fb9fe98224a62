import { writePreparedTables } from '../dist/protocol/tables/prepared-tables.js';
import { buildVersionTables } from '../dist/protocol/tables/version-tables.js';
import { SUPPORTED_VERSIONS } from '../dist/protocol/versions.js';

for (const version of SUPPORTED_VERSIONS) writePreparedTables(version.protocol, buildVersionTables(version));
