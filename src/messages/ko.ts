import type { Translation } from './en.ts';

// No particle that depends on the sound before it (을/를, 으로/로) follows a place.
export default {
  INVALID: '입력한 값을 확인해 주세요.',
  SUMMARY: '다음 항목을 확인해 주세요.',
  TYPE_ERROR: '값을 읽을 수 없습니다. 다시 입력해 주세요.',
  CHECK_DIED: '확인하지 못했습니다. 다시 시도해 주세요.',
  UNKNOWN_FIELD: '양식에 없는 항목입니다. 삭제해 주세요.',
  LIMIT_EXCEEDED: '데이터가 너무 많습니다. 줄여서 보내 주세요.',
  BAD_REQUEST: '양식을 읽을 수 없습니다. 다시 제출해 주세요.',

  REQUIRED_ERROR: '이 항목을 입력하거나 선택해 주세요.',
  'REQUIRED_ERROR.boolean': '계속하려면 이 항목을 선택해 주세요.',
  'REQUIRED_ERROR.file': '파일을 선택해 주세요.',
  'REQUIRED_ERROR.list': '하나 이상 답해 주세요.',
  BLANK_ERROR: '이 항목은 비워 두세요.',
  SAME_ERROR: '두 값이 일치하지 않습니다. 같은 값을 입력해 주세요.',
  ISIN_ERROR: '다음 중에서 선택해 주세요: {required}',
  'ISIN_ERROR.long': '제공된 값 중 하나를 선택해 주세요.',
  ANY_ERROR: '허용되는 형식 중 하나로 입력해 주세요.',
  NOT_ERROR: '사용할 수 없는 값입니다. 다른 값을 입력해 주세요.',

  REGEXP_ERROR: '지정된 형식으로 입력해 주세요.',
  ASCIIGRAPHIC_ERROR: '공백 없이 영문, 숫자, 문장 부호만 입력해 주세요.',
  TOO_SHORT: '{min}자 이상 입력해 주세요.',
  TOO_LONG: '{max}자 이하로 입력해 주세요.',
  'TOO_SHORT.exact': '정확히 {min}자를 입력해 주세요.',
  TOO_FEW: '항목을 {min}개 이상 지정해 주세요.',
  TOO_MANY: '항목을 {max}개 이하로 지정해 주세요.',
  'TOO_FEW.exact': '항목을 정확히 {min}개 지정해 주세요.',

  INT_ERROR: '정수를 입력해 주세요.',
  NUMBER_ERROR: '숫자를 입력해 주세요.',
  'NUMBER_ERROR.example': '숫자를 입력해 주세요(예: {example}).',
  'NUMBER_ERROR.places': '소수점 이하 {places}자리까지만 입력해 주세요.',
  TOO_SMALL: '{min} 이상의 값을 입력해 주세요.',
  TOO_BIG: '{max} 이하의 값을 입력해 주세요.',
  STEP_ERROR: '{step}의 배수를 입력해 주세요.',

  DATE_ERROR: '올바른 날짜를 입력해 주세요.',
  'DATE_ERROR.example': '올바른 날짜를 입력해 주세요(예: {example}).',
  TIME_ERROR: '시간을 입력해 주세요.',
  'TIME_ERROR.example': '시간을 입력해 주세요(예: {example}).',
  DATETIME_ERROR: '올바른 날짜와 시간을 입력해 주세요.',
  'DATETIME_ERROR.example': '올바른 날짜와 시간을 입력해 주세요(예: {example}).',
  'TOO_SMALL.date': '{min} 또는 그 이후로 입력해 주세요.',
  'TOO_BIG.date': '{max} 또는 그 이전으로 입력해 주세요.',

  EMAIL_ERROR: '이메일 주소를 입력해 주세요(예: name@example.com).',
  URL_ERROR: '다음으로 시작하는 전체 주소를 입력해 주세요: {schemes}',
  COUNTRYCODE_ERROR: '영문 대문자 두 글자로 된 국가 코드를 입력해 주세요(예: KR).',

  PHONE_BAD_FORMAT: '전화번호를 숫자로 입력해 주세요.',
  PHONE_BAD_NUMBER: '국가 번호와 지역 번호를 포함해 전화번호를 확인해 주세요.',
  PHONE_IS_NOT_MOBILE: '휴대전화 번호를 입력해 주세요.',
  PHONE_IS_MOBILE: '유선 전화번호를 입력해 주세요.',
  PHONE_WRONG_COUNTRY: '{required}의 전화번호를 입력해 주세요.',

  IP_ERROR: 'IP 주소를 입력해 주세요(예: 192.0.2.1).',
  IP_V4_REQUIRED: 'IPv4 주소를 입력해 주세요(예: 192.0.2.1).',
  IP_V6_REQUIRED: 'IPv6 주소를 입력해 주세요(예: 2001:db8::1).',
  IP_TYPE_REQUIRED: '{required} 유형의 IP 주소를 입력해 주세요.',
  MASK_ERROR: '끝이 /{required}인 네트워크를 입력해 주세요.',

  FILE_ERROR: '업로드할 파일을 선택해 주세요.',
  FILE_TOO_BIG: '{max} 이하의 파일을 선택해 주세요.',
  FILE_TYPE_ERROR: '{accept} 형식의 파일을 선택해 주세요.',
} satisfies Translation;
