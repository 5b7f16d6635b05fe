package fetch

import (
	"errors"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// IsURL reports whether a name is an HTTP or HTTPS address.
func IsURL(name string) bool {
	scheme, _, found := strings.Cut(strings.ToLower(name), "://")
	return found && (scheme == "http" || scheme == "https")
}

// parse does not return url.Parse's error, which quotes the address.
func parse(address string) (*url.URL, error) {
	u, err := url.Parse(address)
	if err != nil || u.Hostname() == "" || !IsURL(address) {
		return nil, errors.New("it is not a valid http or https address")
	}
	return u, nil
}

// identity returns an address or a template without its credentials, so that a new key or signature
// finds what the old one fetched. All else stays as written: url.Values drops what it cannot parse.
func identity(address string) string {
	address, _, _ = strings.Cut(address, "#")
	address, query, _ := strings.Cut(address, "?")
	_, rest, _ := strings.Cut(address, "://")
	authority, _, _ := strings.Cut(rest, "/")
	pairs := slices.DeleteFunc(strings.Split(query, "&"), func(pair string) bool {
		name, _, _ := strings.Cut(strings.ToLower(pair), "=")
		return isCredential(name) && !strings.ContainsAny(pair, "{;") // key={z}/{x}/{y} names a tile
	})
	return strings.TrimSuffix(address, rest) + rest[strings.LastIndex(authority, "@")+1:] + "?" + strings.Join(pairs, "&")
}

func isCredential(parameter string) bool {
	switch parameter {
	case "key", "apikey", "api_key", "api-key", "subscription-key", "key-pair-id", "auth", "policy", "expires",
		"sig", "signature", "se", "st", "sp", "sv", "awsaccesskeyid", "googleaccessid":
		return true
	}
	return strings.HasSuffix(parameter, "token") || strings.HasPrefix(parameter, "x-amz-") || strings.HasPrefix(parameter, "x-goog-")
}

// scrub returns a transport's error without the addresses in it. They come quoted, as does whatever
// a server said in place of HTTP, which may echo the request.
func scrub(err error) error {
	if wrapper, ok := errors.AsType[*url.Error](err); ok {
		err = wrapper.Err
	}
	return errors.New(regexp.MustCompile(`"(\\.|[^"\\])*"`).ReplaceAllString(err.Error(), "…"))
}
