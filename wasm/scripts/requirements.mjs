// What the project needs from the system, how to tell that it is there, and where to get it.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findChromium, findFirefox, findLlvmTool, findProgram, llvmNames } from './programs.mjs';

/**
 * @typedef {object} Requirement
 * @property {string} name
 * @property {() => unknown} find Truthy when it is there.
 * @property {string[]} apt Debian's and Ubuntu's names for it; the first that apt offers is taken.
 * @property {string} steps How to get it on any other system.
 */

/** @type {Requirement} */
const emscripten = {
  name: 'Emscripten',
  find: () => findProgram('emcmake'),
  apt: ['emscripten'],
  steps: `macOS: brew install emscripten
Elsewhere:
git clone https://github.com/emscripten-core/emsdk.git ~/emsdk
~/emsdk/emsdk install latest
~/emsdk/emsdk activate latest
export EMSDK=~/emsdk`,
};

/** @type {Requirement} */
const cmake = {
  name: 'CMake',
  find: () => findProgram('cmake'),
  apt: ['cmake'],
  steps: 'macOS: brew install cmake\nFedora: sudo dnf install cmake',
};

/** @type {Requirement} */
const make = {
  name: 'Make',
  find: () => findProgram('make', 'gmake'),
  apt: ['make'],
  steps: 'macOS: xcode-select --install\nFedora: sudo dnf install make',
};

/** @type {Requirement} */
const compiler = {
  name: 'A C++20 compiler',
  find: () => process.env.CXX || findProgram('c++', 'g++', 'clang++'),
  apt: ['g++'],
  steps: 'macOS: xcode-select --install\nFedora: sudo dnf install gcc-c++',
};

/** @param {string} header */
function hasHeader(header) {
  const chosen = process.env.CMAKE_PREFIX_PATH?.split(delimiter) ?? [];
  return [...chosen, '/usr', '/usr/local', '/opt/homebrew'].some((prefix) =>
    existsSync(join(prefix, 'include', header)),
  );
}

/**
 * The tests as WebAssembly need this, since systems ship version 3 as a native library only.
 * @type {Requirement}
 */
export const catch2Header = {
  name: 'The single header of Catch2 version 2',
  find: () => hasHeader('catch2/catch.hpp'),
  apt: [],
  steps: `git clone --depth 1 --branch v2.13.10 https://github.com/catchorg/Catch2.git ~/Catch2
sudo mkdir -p /usr/local/include
sudo cp -R ~/Catch2/single_include/catch2 /usr/local/include/`,
};

/** @type {Requirement} */
const catch2 = {
  name: 'Catch2',
  find: () => catch2Header.find() || hasHeader('catch2/catch_all.hpp'),
  apt: ['catch2', 'libcatch2-dev'],
  steps: catch2Header.steps,
};

/** @type {Requirement} */
const chromium = {
  name: 'Chromium',
  find: findChromium,
  apt: ['chromium', 'chromium-browser'],
  steps: `macOS: brew install --cask google-chrome
Fedora: sudo dnf install chromium
or: export GRADUS_CHROMIUM=/path/to/chrome`,
};

/** @type {Requirement} */
const firefox = {
  name: 'Firefox',
  find: findFirefox,
  apt: ['firefox-esr', 'firefox'],
  steps: `macOS: brew install --cask firefox
Fedora: sudo dnf install firefox
or: export GRADUS_FIREFOX=/path/to/firefox`,
};

/**
 * WebKitGTK stands in for Safari. It and the screen that it needs exist on Linux alone.
 * @param {string} program
 * @param {string[]} apt
 * @returns {Requirement}
 */
function forWebKit(program, ...apt) {
  return {
    name: program,
    find: () => process.platform !== 'linux' || findProgram(program),
    apt,
    steps: 'Install the WebKitGTK driver, Xvfb and xauth from your distribution.',
  };
}

const webKit = [
  forWebKit('WebKitWebDriver', 'webkit2gtk-driver', 'webkitgtk-webdriver'),
  forWebKit('xvfb-run', 'xvfb'),
  forWebKit('xauth', 'xauth'),
];

/**
 * The tests compile the LaTeX and TikZ exports.
 * @param {string} name
 * @param {string} file What TeX must find.
 * @param {string} debian
 * @returns {Requirement}
 */
function tex(name, file, debian) {
  return {
    name,
    find: () => findProgram('pdflatex') && spawnSync('kpsewhich', [file]).status === 0,
    apt: [debian],
    steps: `macOS: brew install --cask basictex
Fedora: sudo dnf install texlive-scheme-basic texlive-pgf`,
  };
}

const latex = tex('pdfLaTeX', 'amsmath.sty', 'texlive-latex-base');
const tikz = tex('TikZ', 'tikz.sty', 'texlive-pictures');

/**
 * @param {string} tool
 * @param {number} oldest
 * @param {string} macOS
 * @returns {Omit<Requirement, 'find'> & { find: () => string | undefined }}
 */
function llvm(tool, oldest, macOS) {
  return {
    name: `${tool} ${oldest} or later`,
    find: () => findLlvmTool(tool, oldest),
    apt: [...llvmNames(tool), tool],
    steps: `macOS: ${macOS}\nElsewhere: pipx install '${tool}==16.*'`,
  };
}

export const clangFormat = llvm('clang-format', 14, 'brew install clang-format');
// Earlier versions do not read all of the core's C++20.
export const clangTidy = llvm('clang-tidy', 16, 'brew install llvm, and put its bin on the PATH');

export const toBuild = [emscripten, cmake, make];
export const toBench = [...toBuild, compiler, chromium];
export const toTestCore = [...toBuild, compiler, catch2];
export const toTest = [...toTestCore, chromium];
export const toTestAll = [...toTest, firefox, ...webKit, latex, tikz];
export const toCheck = [...toBuild, clangFormat];
export const toTidy = [...toTestCore, clangTidy];
