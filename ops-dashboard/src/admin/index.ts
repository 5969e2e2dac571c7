import "./admin.css";

export { AccountMenu } from "./AccountMenu";
export { JoinPhoneButton } from "./JoinPhone";
export { SignIn } from "./SignIn";
