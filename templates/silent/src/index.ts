import { defineTemplate } from '@docweave/template-engine';

/** Writes nothing, so that a run gives only its diagnostics. */
export default defineTemplate({ apiVersion: 1, name: 'silent', render: () => [] });
