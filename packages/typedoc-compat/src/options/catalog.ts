// The options of TypeDoc 0.28 and of its popular plugins.

/** Options by name. Paths and globs are absolute. */
export type Options = Record<string, unknown>;

const setOf = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

export const PATHS = setOf(
  'options tsconfig readme basePath displayBasePath out html json markdown customCss customJs favicon docsRoot',
);
export const GLOBS = setOf('entryPoints projectDocuments exclude externalPattern');

export const LISTS = setOf(`
  plugin excludeNotDocumentedKinds excludeCategories highlightLanguages ignoredHighlightLanguages navigationLeaves blockTags
  inlineTags modifierTags excludeTags notRenderedTags cascadedModifierTags preservedTypeAnnotationTags categoryOrder groupOrder
  sort kindSortOrder intentionallyNotExported requiredToBeDocumented packagesRequiringDocumentation intentionallyNotDocumented
  blockTagsPreserveOrder membersWithOwnFile`);

/** Each is true, false or an object of switches. */
export const SWITCH_GROUPS = setOf(
  'navigation headings sluggerConfiguration jsDocCompatibility validation navigationModel tableColumnSettings',
);

export const SWITCHES = setOf(`
  alwaysCreateEntryPointModule excludeExternals excludeNotDocumented excludeInternal excludePrivate excludePrivateClassFields
  excludeProtected excludeReferences pretty includeVersion disableSources disableGit sourceLinkExternal markdownLinkExternal
  githubPages useHostedBaseUrlForAbsoluteLinks hideGenerator customFooterHtmlDisableWrapper cacheBust searchInComments
  searchInDocuments cleanOutputDir includeHierarchySummary useFirstParagraphOfCommentAsSummary
  suppressCommentWarningsInDeclarationFiles useTsLinkResolution preserveLinkText categorizeByGroup groupReferencesByType
  sortEntryPoints preserveWatchOutput skipErrorChecking showConfig treatWarningsAsErrors treatValidationWarningsAsErrors
  excludeGroups excludeScopesInPaths expandObjects expandParameters flattenOutputFiles formatWithPrettier hideBreadcrumbs
  hideGroupHeadings hidePageHeader hidePageTitle mergeReadme preserveAnchorCasing sanitizeComments strikeDeprecatedPageTitles
  useCodeBlocks useCustomAnchors useHTMLAnchors useHTMLEncodedBrackets collapseInternalModule placeInternalsInOwningModule`);

const OTHERS = setOf(`
  compilerOptions locales packageOptions externalSymbolLinkMappings outputs markdownItOptions navigationLinks sidebarLinks
  visibilityFilters searchCategoryBoosts searchGroupBoosts sidebar lang theme router lightHighlightTheme darkHighlightTheme name
  sourceLinkTemplate gitRevision gitRemote cname hostedBaseUrl customFooterHtml titleLink defaultCategory anchorPrefix
  entryFileName entryModule fileExtension modulesFileName publicPath internalModule entryPointStrategy emit commentStyle logLevel
  classPropertiesFormat enumMembersFormat indexFormat interfacePropertiesFormat outputFileStrategy parametersFormat
  propertiesFormat propertyMembersFormat typeAliasPropertiesFormat typeDeclarationFormat typeDeclarationVisibility
  typePrintWidth maxTypeConversionDepth`);

export const isOption = (name: string): boolean =>
  [PATHS, GLOBS, LISTS, SWITCH_GROUPS, SWITCHES, OTHERS].some((names) => names.has(name));

/** Those whose effect docweave has anyway, or that only steer how TypeDoc goes about its work. */
export const MET = setOf(`
  $schema options extends watch preserveWatchOutput skipErrorChecking pretty cleanOutputDir cacheBust useTsLinkResolution
  preserveLinkText searchInComments searchInDocuments includeHierarchySummary useFirstParagraphOfCommentAsSummary
  suppressCommentWarningsInDeclarationFiles jsDocCompatibility blockTags inlineTags modifierTags highlightLanguages
  ignoredHighlightLanguages maxTypeConversionDepth typePrintWidth customFooterHtmlDisableWrapper groupReferencesByType
  externalPattern navigation visibilityFilters sanitizeComments useCodeBlocks useHTMLAnchors useHTMLEncodedBrackets
  hideBreadcrumbs hidePageHeader expandObjects expandParameters sidebar`);

/** Those that docweave meets at one value. */
export const MET_AT: Readonly<Record<string, RegExp>> = {
  theme: /^(default|markdown)$/,
  commentStyle: /^jsdoc$/i,
  excludePrivateClassFields: /^true$/,
  excludeReferences: /^false$/,
  sourceLinkExternal: /^false$/,
  markdownLinkExternal: /^false$/,
  ...Object.fromEntries(['index', 'parameters'].map((name) => [`${name}Format`, /table$/i])),
};

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);
export const listOf = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');
export const isRecord = (value: unknown): value is Options =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const recordOf = (value: unknown): Options => (isRecord(value) ? value : {});
