# On each system: builds the installers, installs them, proves an exercise, and runs the tests.
name: Installers

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

permissions:
  contents: read

env:
  PLATFORM: https://github.com/rocq-prover/platform/releases/download/2025.01.0/Coq-Platform-release-2025.01.0-version.8.20.2025.01

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    # A bundle needs the glibc it was built on. The privilege is for the bare Debian root.
    container:
      image: python:3.11-bookworm
      options: --privileged --init
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Install Coq and the tools
        run: |
          apt-get update
          xargs apt-get install -y --no-install-recommends < packaging/linux/build-packages.txt
          git config --global --add safe.directory '*'
          python -m pip install -c packaging/constraints.txt -e ".[dev,bundle]"
      - name: Build
        run: python packaging/build.py
      - name: Try the .deb and the archive on a bare Debian
        run: packaging/linux/try-on-bare-debian.sh dist/*.deb dist/*.tar.xz
      - name: Try the wheel, the source archive and the git URL
        run: packaging/try-python-packages.sh
      - uses: actions/upload-artifact@v6
        with:
          name: linux
          path: dist/
      - name: Run the tests
        run: python -m pytest -n auto --dist loadfile

  windows:
    runs-on: windows-2022
    timeout-minutes: 90
    defaults:
      run:
        shell: pwsh
    steps:
      - name: Keep the line ends of the repository
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install the Coq Platform and the tools
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          curl.exe --fail --location --retry 3 --output "$env:RUNNER_TEMP\coq.exe" "$env:PLATFORM-Windows-x86_64.exe"
          Start-Process -Wait "$env:RUNNER_TEMP\coq.exe" '/S /D=C:\ProofAssistant'
          if (-not (Test-Path "${env:ProgramFiles(x86)}\NSIS")) { choco install nsis --yes }
          python -m pip install -c packaging/constraints.txt -e ".[dev,bundle]"
      - name: Find Coq through the registry
        run: python -m beginnerside doctor
      - name: Build
        run: python packaging/build.py
      - name: Try the installer, an upgrade and the uninstaller
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          $setup = (Get-Item dist\*-setup.exe).FullName
          $installs = @{
            '/AllUsers' = "$env:ProgramFiles\Beginnerside"
            '/CurrentUser' = "$env:LOCALAPPDATA\Programs\Beginnerside"
          }
          foreach ($mode in $installs.Keys) {
            $folder = $installs[$mode]
            foreach ($pass in 'install', 'upgrade') {
              if ((Start-Process -Wait -PassThru $setup "/S $mode").ExitCode) { throw "$pass failed" }
            }
            python packaging/smoke_test.py "$folder\beginnerside.exe" --window "$folder\beginnerside-window.exe" --bundle $folder
            Start-Process -Wait "$folder\uninstall.exe" '/S'
            if (Test-Path "$folder\coq") { throw 'The uninstaller left files' }
          }
      - name: Try the portable zip
        run: |
          Expand-Archive (Get-Item dist\*-portable.zip) "$env:RUNNER_TEMP\Mes études"
          $folder = "$env:RUNNER_TEMP\Mes études\beginnerside"
          python packaging/smoke_test.py "$folder\beginnerside.exe" --window "$folder\beginnerside-window.exe" --bundle $folder
      - uses: actions/upload-artifact@v6
        with:
          name: windows
          path: dist/
      - name: Run the tests
        run: python -m pytest -n auto --dist loadfile
        env:
          PYTHONUTF8: "1"
          # Off screen, Qt does not look for Windows's fonts.
          QT_QPA_FONTDIR: C:\Windows\Fonts

  macos:
    # The Coq Platform has no release for Intel Macs.
    runs-on: macos-15
    timeout-minutes: 90
    env:
      SIGN: ${{ secrets.MACOS_CERTIFICATE != '' && github.event_name != 'pull_request' }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install the Coq Platform and the tools
        run: |
          curl --fail --location --retry 3 --output "$RUNNER_TEMP/coq.dmg" "$PLATFORM-MacOS-arm64.dmg"
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/coq" "$RUNNER_TEMP/coq.dmg"
          cp -R "$RUNNER_TEMP"/coq/*.app /Applications/
          hdiutil detach "$RUNNER_TEMP/coq"
          rm "$RUNNER_TEMP/coq.dmg"
          python -m pip install -c packaging/constraints.txt -e ".[dev,bundle]"
      - name: Find Coq in Applications
        run: python -m beginnerside doctor
      - name: Load the signing credentials
        if: env.SIGN == 'true'
        env:
          CERTIFICATE: ${{ secrets.MACOS_CERTIFICATE }}
          CERTIFICATE_PASSWORD: ${{ secrets.MACOS_CERTIFICATE_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          APPLE_APP_PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
        run: |
          keychain=$RUNNER_TEMP/signing.keychain-db
          password=$(uuidgen)
          security create-keychain -p "$password" "$keychain"
          security set-keychain-settings -lut 21600 "$keychain"
          security unlock-keychain -p "$password" "$keychain"
          echo "$CERTIFICATE" | base64 --decode > "$RUNNER_TEMP/certificate.p12"
          security import "$RUNNER_TEMP/certificate.p12" -P "$CERTIFICATE_PASSWORD" -f pkcs12 -T /usr/bin/codesign -k "$keychain"
          rm "$RUNNER_TEMP/certificate.p12"
          security set-key-partition-list -S apple-tool:,apple: -k "$password" "$keychain" > /dev/null
          security list-keychains -d user -s "$keychain"
          echo "MACOS_SIGNING_IDENTITY=Developer ID Application" >> "$GITHUB_ENV"
          if [ -n "$APPLE_ID" ]; then
            xcrun notarytool store-credentials beginnerside --keychain "$keychain" \
              --apple-id "$APPLE_ID" --team-id "$APPLE_TEAM_ID" --password "$APPLE_APP_PASSWORD"
            echo "MACOS_NOTARY_PROFILE=beginnerside" >> "$GITHUB_ENV"
            echo "MACOS_NOTARY_KEYCHAIN=$keychain" >> "$GITHUB_ENV"
          fi
      - name: Build
        run: python packaging/build.py
      - name: Try the application
        run: |
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/image" dist/*.dmg
          cp -R "$RUNNER_TEMP/image/Beginnerside.app" /Applications/
          hdiutil detach "$RUNNER_TEMP/image"
          app=/Applications/Beginnerside.app
          python packaging/smoke_test.py "$app/Contents/MacOS/beginnerside" --bundle "$app"
          codesign --verify --deep --strict "$app"
      - uses: actions/upload-artifact@v6
        with:
          name: macos-arm64
          path: dist/
      - name: Run the tests
        run: python -m pytest -n auto --dist loadfile
