llcsim ships these libraries in lib, unchanged. The Apache License 2.0 is in the file LICENSE.
Where a library brings licence and notice files of its own, they are in its jar, under META-INF.

zstd-jni is copyright Luben Karavelov and Yann Collet. Its native library holds Zstandard,
copyright Meta Platforms, Inc. and affiliates, under the BSD 3-Clause License
(https://github.com/facebook/zstd/blob/dev/LICENSE).

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version} ${library.url!}
<#list library.licenses as licence>
    ${licence.name!} ${licence.url!}
</#list>
</#list>
