; build_windows.py defines VERSION, TREE, OUTPUT and KILOBYTES.

Target amd64-unicode
ManifestDPIAware true
SetCompressor /SOLID lzma
; For one user, so that branch staff need no administrator.
RequestExecutionLevel user

!include MUI2.nsh
!include LogicLib.nsh
!include WinVer.nsh

!define NAME "Parquet Station"
!define MENU "$SMPROGRAMS\${NAME}"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\parquet-station"
; The only folder that is ever deleted whole. A book saved beside it is safe.
!define PROGRAM "$INSTDIR\program"

Name "${NAME}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
BrandingText "${NAME} ${VERSION}"

!define MUI_ICON "${TREE}\station.ico"
!define MUI_UNICON "${TREE}\station.ico"
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION Launch
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE French
!insertmacro MUI_LANGUAGE English

LangString DataStays ${LANG_FRENCH} "Le programme va être supprimé. Vos livres, vos réglages et vos journaux sont conservés."
LangString DataStays ${LANG_ENGLISH} "The program will be removed. Your books, settings and logs are kept."
LangString InUse ${LANG_FRENCH} "${NAME} est ouvert. Fermez-le, puis recommencez."
LangString InUse ${LANG_ENGLISH} "${NAME} is running. Close it, then try again."
LangString TooOld ${LANG_FRENCH} "${NAME} demande Windows 10 ou plus récent."
LangString TooOld ${LANG_ENGLISH} "${NAME} needs Windows 10 or later."
LangString Demo ${LANG_FRENCH} "Marché de démonstration"
LangString Demo ${LANG_ENGLISH} "Demonstration market"
LangString Prompt ${LANG_FRENCH} "Ligne de commande"
LangString Prompt ${LANG_ENGLISH} "Command line"

; Windows refuses to open a running program for writing.
!macro WaitUntilClosed FILE
  ${DoWhile} ${FileExists} "${PROGRAM}\${FILE}"
    ClearErrors
    FileOpen $0 "${PROGRAM}\${FILE}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDRETRY`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro RemoveProgram
  !insertmacro WaitUntilClosed python.exe
  !insertmacro WaitUntilClosed pythonw.exe
  RMDir /r "${PROGRAM}"
  Delete "${MENU}\*.lnk"
  RMDir "${MENU}"
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
    MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
    Abort
  ${EndIf}
  ; The folder is fixed, whatever /D says, since part of it is deleted whole.
  StrCpy $INSTDIR "$LOCALAPPDATA\Programs\${NAME}"
FunctionEnd

Function Launch
  Exec '"${PROGRAM}\pythonw.exe" "${PROGRAM}\windowed.py"'
FunctionEnd

Section
  ; A module left by an earlier version would still be found and loaded.
  !insertmacro RemoveProgram
  SetOutPath "${PROGRAM}"
  File /r "${TREE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  ; Shortcuts start in this folder, which keeps the user's files out of the program's.
  SetOutPath "$DOCUMENTS"
  CreateDirectory "${MENU}"
  CreateShortcut "${MENU}\${NAME}.lnk" "${PROGRAM}\pythonw.exe" '"${PROGRAM}\windowed.py"' "${PROGRAM}\station.ico"
  CreateShortcut "${MENU}\$(Demo).lnk" "${PROGRAM}\pythonw.exe" '"${PROGRAM}\windowed.py" demo' "${PROGRAM}\station.ico"
  CreateShortcut "${MENU}\$(Prompt).lnk" "$SYSDIR\cmd.exe" '/k set "PATH=${PROGRAM}\bin;%PATH%" & station --help'
  CreateShortcut "${MENU}\Licences.lnk" "${PROGRAM}\licences.txt"

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "${NAME}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${PROGRAM}\station.ico"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
