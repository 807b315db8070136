This jar bundles the libraries below. The licence files in it are theirs, and none is the plugin's own:

  META-INF/licenses/Apache-2.0.txt        the Apache License 2.0
  META-INF/licenses/<artifactId>.txt      a library's other licence or further notices
  META-INF/LICENSE, META-INF/NOTICE       the files of those names in the libraries' jars, joined
  META-INF/*-LICENSE, licenses/           for code that Jackson and Plexus Utils took from others

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.groupId}:${library.artifactId}:${library.version} (${library.name!library.artifactId}): ${entry.getValue()?join(" or ")}
</#list>
