; bundling/windows.py compiles this, and defines the names in capitals that are not defined here.
; Options: /S (silent), /AllUsers or /CurrentUser, and last of all /D=folder.

Target ${TARGET}
Name "Beginnerside"
OutFile "${OUTPUT}"
SetCompressor /SOLID lzma
ManifestDPIAware true
; A file that cannot be written must fail a silent install.
AllowSkipFiles off

!define WINDOW "beginnerside-window.exe"
!define CONSOLE "beginnerside.exe"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Beginnerside"
!define APP_PATH_KEY "Software\Microsoft\Windows\CurrentVersion\App Paths\${CONSOLE}"
; Windows 10 version 1809, the oldest that Qt 6 runs on.
!define OLDEST_BUILD 17763
!define EXIT_DENIED 5
!define EXIT_IN_USE 32

!define MULTIUSER_EXECUTIONLEVEL Highest
!define MULTIUSER_MUI
!define MULTIUSER_USE_PROGRAMFILES64
!define MULTIUSER_INSTALLMODE_COMMANDLINE
!define MULTIUSER_INSTALLMODE_INSTDIR "Beginnerside"
!define MULTIUSER_INSTALLMODE_INSTDIR_REGISTRY_KEY "${UNINSTALL_KEY}"
!define MULTIUSER_INSTALLMODE_INSTDIR_REGISTRY_VALUENAME "InstallLocation"
!define MULTIUSER_INSTALLMODE_DEFAULT_REGISTRY_KEY "${UNINSTALL_KEY}"
!define MULTIUSER_INSTALLMODE_DEFAULT_REGISTRY_VALUENAME "InstallLocation"
!define MULTIUSER_INSTALLMODE_FUNCTION KeepGivenFolder
; The uninstaller works out its mode from where it is.
!define MULTIUSER_NOUNINSTALL
!include MultiUser.nsh
!include MUI2.nsh
!include x64.nsh

Var GivenFolder

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!insertmacro MULTIUSER_PAGE_INSTALLMODE
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION Launch
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(WorkIsKept)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French

LangString WorkIsKept ${LANG_ENGLISH} "Beginnerside will be removed. Your proofs and settings are kept."
LangString WorkIsKept ${LANG_FRENCH} "Beginnerside va être désinstallé. Vos preuves et vos réglages sont conservés."
LangString InUse ${LANG_ENGLISH} "Beginnerside is open. Close it, then try again."
LangString InUse ${LANG_FRENCH} "Beginnerside est ouvert. Fermez-le, puis réessayez."
LangString Denied ${LANG_ENGLISH} "Only an administrator can do this for all users."
LangString Denied ${LANG_FRENCH} "Seul un administrateur peut le faire pour tous les utilisateurs."
LangString Needs64 ${LANG_ENGLISH} "Beginnerside needs a 64-bit Windows 10, version 1809, or later."
LangString Needs64 ${LANG_FRENCH} "Beginnerside demande un Windows 10 64 bits, en version 1809, ou plus récent."
LangString CoqFile ${LANG_ENGLISH} "Coq file"
LangString CoqFile ${LANG_FRENCH} "Fichier Coq"
LangString Pack ${LANG_ENGLISH} "Beginnerside course"
LangString Pack ${LANG_FRENCH} "Cours Beginnerside"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Beginnerside"
VIAddVersionKey /LANG=0 FileDescription "Beginnerside installer"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

!macro Fail STATUS MESSAGE
  MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
  SetErrorLevel ${STATUS}
  Quit
!macroend

!macro RequireAdministrator
  UserInfo::GetAccountType
  Pop $0
  ${If} $0 != "Admin"
    !insertmacro Fail ${EXIT_DENIED} "$(Denied)"
  ${EndIf}
!macroend

; Windows lets nobody write to a program that is running.
!macro RequireClosed PROGRAM
  ${Do}
    ${IfNot} ${FileExists} "${PROGRAM}"
      ${Break}
    ${EndIf}
    ClearErrors
    FileOpen $0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel ${EXIT_IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro AddFileType SUFFIX TYPE DESCRIPTION
  WriteRegStr SHCTX "Software\Classes\${TYPE}" "" "${DESCRIPTION}"
  WriteRegStr SHCTX "Software\Classes\${TYPE}\DefaultIcon" "" "$INSTDIR\${WINDOW},0"
  WriteRegStr SHCTX "Software\Classes\${TYPE}\shell\open" "FriendlyAppName" "Beginnerside"
  WriteRegStr SHCTX "Software\Classes\${TYPE}\shell\open\command" "" '"$INSTDIR\${WINDOW}" "%1"'
  WriteRegStr SHCTX "Software\Classes\${SUFFIX}\OpenWithProgids" "${TYPE}" ""
  ; A program that has the suffix already, such as CoqIDE, keeps it.
  ReadRegStr $0 HKCR "${SUFFIX}" ""
  ${If} $0 == ""
    WriteRegStr SHCTX "Software\Classes\${SUFFIX}" "" "${TYPE}"
  ${EndIf}
!macroend

!macro RemoveFileType SUFFIX TYPE
  DeleteRegKey SHCTX "Software\Classes\${TYPE}"
  DeleteRegValue SHCTX "Software\Classes\${SUFFIX}\OpenWithProgids" "${TYPE}"
  ReadRegStr $0 SHCTX "Software\Classes\${SUFFIX}" ""
  ${If} $0 == "${TYPE}"
    DeleteRegValue SHCTX "Software\Classes\${SUFFIX}" ""
  ${EndIf}
!macroend

!macro RefreshFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
  ${IfNot} ${RunningX64}
  ${OrIfNot} ${AtLeastWin10}
  ${OrIfNot} ${AtLeastBuild} ${OLDEST_BUILD}
    !insertmacro Fail 2 "$(Needs64)"
  ${EndIf}
  SetRegView 64
  ; MultiUser.nsh would refuse too, but with a box that stops a silent install for ever.
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 "/AllUsers" $1
  ${IfNot} ${Errors}
    !insertmacro RequireAdministrator
  ${EndIf}
  StrCpy $GivenFolder $INSTDIR
  !insertmacro MULTIUSER_INIT
FunctionEnd

; MultiUser.nsh overwrites the folder that /D= gave.
Function KeepGivenFolder
  ${If} $GivenFolder != ""
    StrCpy $INSTDIR $GivenFolder
  ${EndIf}
FunctionEnd

; Through Explorer, so that the program does not inherit an administrator's rights.
Function Launch
  Exec '"$WINDIR\explorer.exe" "$INSTDIR\${WINDOW}"'
FunctionEnd

Function RemoveOlderVersion
  ReadRegStr $1 SHCTX "${UNINSTALL_KEY}" "InstallLocation"
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\uninstall.exe"
    !insertmacro RequireClosed "$1\${WINDOW}"
    !insertmacro RequireClosed "$1\${CONSOLE}"
    ; With _?= the uninstaller runs in place, so it can be waited for but cannot delete itself.
    ExecWait '"$1\uninstall.exe" /S _?=$1'
    Delete "$1\uninstall.exe"
    RMDir "$1"
  ${EndIf}
FunctionEnd

; Any account may write in a new folder of ProgramData, and the settings there bind them all.
Function MakeSettingsFolder
  ${IfNot} ${FileExists} "$APPDATA\Beginnerside\*.*"
    CreateDirectory "$APPDATA\Beginnerside"
    ; Administrators, the system, and users.
    nsExec::Exec '"$SYSDIR\icacls.exe" "$APPDATA\Beginnerside" /inheritance:r /grant:r \
      *S-1-5-32-544:(OI)(CI)F *S-1-5-18:(OI)(CI)F *S-1-5-32-545:(OI)(CI)RX'
    Pop $0
  ${EndIf}
FunctionEnd

Section
  Call RemoveOlderVersion
  SetOutPath "$INSTDIR"
  File /r "${FILES}"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  ${If} $MultiUser.InstallMode == "AllUsers"
    Call MakeSettingsFolder
  ${EndIf}

  CreateShortcut /NoWorkingDir "$SMPROGRAMS\Beginnerside.lnk" "$INSTDIR\${WINDOW}"
  WriteRegStr SHCTX "${APP_PATH_KEY}" "" "$INSTDIR\${WINDOW}"
  !insertmacro AddFileType ".v" "Beginnerside.CoqFile" "$(CoqFile)"
  !insertmacro AddFileType ".coqpack" "Beginnerside.Pack" "$(Pack)"
  !insertmacro RefreshFileTypes

  WriteRegStr SHCTX "${UNINSTALL_KEY}" "DisplayName" "Beginnerside"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\${WINDOW},0"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
  WriteRegStr SHCTX "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegStr SHCTX "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD SHCTX "${UNINSTALL_KEY}" "EstimatedSize" ${SIZE_KB}
  WriteRegDWORD SHCTX "${UNINSTALL_KEY}" "NoModify" 1
  WriteRegDWORD SHCTX "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

Function un.onInit
  SetRegView 64
  ReadRegStr $0 HKLM "${UNINSTALL_KEY}" "InstallLocation"
  ${If} $0 == $INSTDIR
    !insertmacro RequireAdministrator
    SetShellVarContext all
  ${EndIf}
FunctionEnd

Section Uninstall
  !insertmacro RequireClosed "$INSTDIR\${WINDOW}"
  !insertmacro RequireClosed "$INSTDIR\${CONSOLE}"
  !include "${REMOVALS}"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"

  Delete "$SMPROGRAMS\Beginnerside.lnk"
  DeleteRegKey SHCTX "${APP_PATH_KEY}"
  !insertmacro RemoveFileType ".v" "Beginnerside.CoqFile"
  !insertmacro RemoveFileType ".coqpack" "Beginnerside.Pack"
  !insertmacro RefreshFileTypes
  DeleteRegKey SHCTX "${UNINSTALL_KEY}"
SectionEnd
