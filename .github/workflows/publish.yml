# This has not been run on GitHub.
name: Test and publish

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        debian: [12, 13]
    container:
      image: debian:${{ matrix.debian }}
      options: --init
    steps:
      - uses: actions/checkout@v6
      - run: scripts/test
      - name: Make the package
        run: |
          apt-get install -y --no-install-recommends dpkg-dev file
          cpack --config build/CPackConfig.cmake -D CPACK_DEBIAN_PACKAGE_RELEASE=deb${{ matrix.debian }}
      - uses: actions/upload-artifact@v6
        with:
          name: package-debian-${{ matrix.debian }}
          path: build/*.deb

  web:
    runs-on: ubuntu-latest
    container:
      image: debian:13
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v6
      - run: scripts/web test
      - uses: actions/upload-artifact@v6
        with:
          name: package-web
          path: build-web/sapwood.html

  windows:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      options: --init
    steps:
      - uses: actions/checkout@v6
      - run: scripts/windows test
      - uses: actions/upload-artifact@v6
        with:
          name: package-windows
          path: build-windows/sapwood-*.zip

  pages:
    if: github.ref == 'refs/heads/main'
    needs: [linux, web]
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: package-web
          path: site
      - run: cp site/sapwood.html site/index.html
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v5

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [linux, web, windows]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: package-*
          merge-multiple: true
          path: packages
      - run: gh release create "$GITHUB_REF_NAME" packages/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
