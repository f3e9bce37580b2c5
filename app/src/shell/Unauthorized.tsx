import icon from "../assets/icon.svg";

export function Unauthorized() {
  return (
    <main className="welcome unauthorized">
      <img src={icon} alt="" width={40} height={40} />
      <h1 className="welcome-title">Open Dashbot with its link</h1>
      <p>This browser doesn't have the access token. Dashbot prints a link with the token when it starts:</p>
      <p className="unauthorized-sample code">Dashbot is ready at {location.origin}/?token=…</p>
      <p>Open that link from the terminal where Dashbot runs. If someone else runs this server, ask them for it.</p>
    </main>
  );
}
